# What every Judge container needs, and why.
services:
  judge:
    image: judge
    restart: unless-stopped
    # Running submissions get 20 s to finish.
    stop_grace_period: 45s

    # Judge runs as a plain user and makes its containers in user namespaces, so it needs no
    # capability, no device and no Docker socket.
    cap_drop: [ALL]
    read_only: true
    security_opt:
      - no-new-privileges=true
      # Docker's filter forbids new namespaces, mount and pivot_root. Every submission gets
      # Judge's own, stricter filter.
      - seccomp=unconfined
      # Docker's profile forbids mount, even in a user namespace. Ubuntu needs judge.apparmor.
      - apparmor=${JUDGE_APPARMOR:-unconfined}
    volumes:
      # The kernel mounts a new /proc only if an uncovered one exists, and Docker covers parts of
      # its own. Judge's user cannot enter /root. docker-compose 1.29 rejects systempaths=unconfined.
      - /proc:/root/proc

    # Docker's cgroups are read-only, so Judge limits memory by polling. These catch the rest.
    # The default fits a machine with 4 GB and gives one slot. Each further slot needs 2176 MiB,
    # and Judge sets the number of slots from this cap.
    mem_limit: ${JUDGE_MEMORY:-3g}
    pids_limit: 4096
    tmpfs:
      # Compiled programs are run from here.
      - /tmp:exec,mode=1777
