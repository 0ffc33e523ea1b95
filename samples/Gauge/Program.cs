using Samples;
using Sk68xx.Simulator;

return new DesktopHost(Gauge.Configure).Run(args);
