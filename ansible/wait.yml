# Polls the detached test. A lost connection ends the polling, so this file then waits for the host and includes itself.
- name: Poll the test
  ansible.builtin.async_status:
    jid: "{{ started.ansible_job_id }}"
  register: job
  until: job.finished | default(false)
  retries: "{{ (limit | int + 360) // (xbtest_poll | default(10) | int) }}"
  delay: "{{ xbtest_poll | default(10) }}"
  failed_when: false
  ignore_unreachable: true

- name: Carry on after a dropped connection
  when: job.unreachable | default(false)
  block:
    - name: Wait for the host
      ansible.builtin.wait_for_connection:
        timeout: "{{ xbtest_reconnect | default(3600) }}"
    - name: Poll again
      ansible.builtin.include_tasks: wait.yml
