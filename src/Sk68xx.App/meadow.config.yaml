# Settings for Meadow OS. The lights are set in app.config.yaml, beside the solution.
Device:
  Name: Sk68xx

Coprocessor:
  # Join the network named in wifi.config.yaml at boot, and again whenever it drops.
  AutomaticallyStartNetwork: true
  AutomaticallyReconnect: true
  # The radio gives up after this many tries. The usual 3 are spent long before a router has restarted.
  MaximumRetryCount: 10000

Network:
  # Schedules need the time, which a board without a battery forgets when the power goes.
  GetNetworkTimeAtStartup: true
  NtpRefreshPeriodSeconds: 3600
  NtpServers:
    - 0.pool.ntp.org
    - 1.pool.ntp.org
