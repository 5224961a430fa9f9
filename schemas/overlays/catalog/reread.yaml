# Go packages that no generated reading has at this release, and whose source the overlays follow up to it.
reread:
  awsecscontainermetricsreceiver: v0.165.0
  clickhouseexporter: v0.165.0
  ecsobserver: v0.165.0
  hostmetricsreceiver: v0.160.0
  input/journald: v0.165.0
  journaldreceiver: v0.160.0
  kubeletstatsreceiver: v0.149.0
  otelarrowreceiver: v0.148.0
  routingconnector: v0.148.0
  stefexporter: v0.148.0
  stefreceiver: v0.148.0
  syslogexporter: v0.148.0
  zipkinexporter: v0.148.0
