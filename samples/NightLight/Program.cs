using Samples;
using Sk68xx.Simulator;

return new DesktopHost(NightLight.Configure).Run(args);
