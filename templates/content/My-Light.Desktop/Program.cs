using Sk68xx.Simulator;

return new DesktopHost(My_Light.Setup.Configure).Run(args);
