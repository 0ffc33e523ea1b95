# Copy this file to wifi.config.yaml, in this folder, and fill it in. Git ignores that file.
# The board moves the credentials to its radio at the next boot.
Credentials:
  Ssid: YourNetwork
  Password: YourPassword
