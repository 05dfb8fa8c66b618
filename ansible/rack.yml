# Installs xbtest, runs one test on every card of every host, fetches the results and builds the fleet page.
# See docs/reports.md for the variables.
- name: Test every card
  hosts: all
  gather_facts: false
  vars:
    home: "{{ xbtest_home | default('/var/tmp/xbtest-' ~ (ansible_user | default(lookup('env', 'USER') or 'lab'))) }}"
    is_deb: "{{ xbtest_package is match('.*[.]deb$') }}"
    program: "{{ '/usr/bin/xbtest' if is_deb else home ~ '/bin/xbtest' }}"
    limit: "{{ xbtest_timeout | default(172800) | int }}"
  environment: "{{ xbtest_environment | default({}) }}"
  tasks:
    - name: Name this run
      ansible.builtin.set_fact:
        run_name: "{{ now(utc=true, fmt='%Y-%m-%d_%H-%M-%S') }}"
        results: "{{ xbtest_results | default(lookup('env', 'PWD') ~ '/xbtest_rack') }}"
      run_once: true

    - name: Make the folders
      ansible.builtin.file:
        path: "{{ home }}/runs"
        state: directory
        mode: "0755"

    - name: Unpack the tarball
      ansible.builtin.unarchive:
        src: "{{ xbtest_package }}"
        dest: "{{ home }}"
        extra_opts: [--strip-components=1]
      when: not is_deb

    - name: Install the .deb
      when: is_deb
      block:
        - name: Copy it
          ansible.builtin.copy:
            src: "{{ xbtest_package }}"
            dest: "{{ home }}/xbtest.deb"
            mode: "0644"
        - name: Install it
          ansible.builtin.apt:
            deb: "{{ home }}/xbtest.deb"
          become: true

    - name: Copy the test file
      ansible.builtin.copy:
        src: "{{ xbtest_test_file }}"
        dest: "{{ home }}/test.json"
        mode: "0644"
      when: xbtest_test_file is defined

    - name: List the cards
      ansible.builtin.command:
        argv: ["{{ program }}", list, --json]
      register: listing
      changed_when: false
      failed_when: listing.rc != 0 or (listing.stdout | from_json).cards | length == 0

    # Detached, so that it outlives the connection. xbtest's own limit comes first, because it stops the load properly.
    - name: Start the test
      ansible.builtin.command:
        argv: >-
          {{ [program]
             + (listing.stdout | from_json).cards | map(attribute='card') | map('regex_replace', '^', '--device=') | list
             + (['-j', home ~ '/test.json'] if xbtest_test_file is defined else ['-c', xbtest_test | default('verify')])
             + ['-F', '--timeout', limit | string, '-l', home ~ '/runs/' ~ run_name]
             + xbtest_arguments | default([]) }}
      async: "{{ limit | int + 300 }}"
      poll: 0
      register: started

    - name: Wait for it
      ansible.builtin.include_tasks: wait.yml

    - name: Pack the results
      ansible.builtin.command:
        argv: [tar, -czf, "{{ home }}/results.tgz", -C, "{{ home }}/runs/{{ run_name }}", .]
      changed_when: true

    - name: Fetch them
      ansible.builtin.fetch:
        src: "{{ home }}/results.tgz"
        dest: "{{ results }}/{{ run_name }}/{{ inventory_hostname }}/results.tgz"
        flat: true

    - name: Unpack them
      ansible.builtin.command:
        argv: [tar, -xzf, results.tgz, --no-same-owner]
        chdir: "{{ results }}/{{ run_name }}/{{ inventory_hostname }}"
      delegate_to: localhost
      changed_when: true
      register: fetched

- name: Build the fleet page
  hosts: localhost
  connection: local
  gather_facts: false
  vars:
    rack: "{{ groups['all'] | map('extract', hostvars) | selectattr('run_name', 'defined') | list }}"
    reported: "{{ rack | selectattr('fetched.rc', 'defined') | selectattr('fetched.rc', 'eq', 0) | list }}"
    passed: "{{ reported | selectattr('job.rc', 'defined') | selectattr('job.rc', 'eq', 0) | list }}"
    folder: "{{ rack[0].results }}/{{ rack[0].run_name }}"
  tasks:
    - name: Run xbtest report
      ansible.builtin.command:
        argv: ["{{ xbtest_command | default('xbtest') }}", report, ., --fleet, -o, fleet.html]
        chdir: "{{ folder }}"
      changed_when: true
      when: reported | length > 0

    # A host that gave no results is not on the page, so only this check sees it.
    - name: Require a pass from every host
      ansible.builtin.assert:
        that: passed | length == rack | length
        success_msg: "Every card passed. See {{ folder }}/fleet.html"
        fail_msg: >-
          Did not pass: {{ rack | map(attribute='inventory_hostname') | difference(passed | map(attribute='inventory_hostname')) | join(', ') }}.
          Gave no results: {{ rack | map(attribute='inventory_hostname') | difference(reported | map(attribute='inventory_hostname')) | join(', ') or 'none' }}.
          See {{ folder }}/fleet.html
