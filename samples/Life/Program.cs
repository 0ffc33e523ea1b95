using Samples;
using Sk68xx.Simulator;

return new DesktopHost(Life.Configure).Run(args);
