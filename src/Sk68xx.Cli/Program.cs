using Sk68xx.Cli;

return Tool.Run(args, Terminal.OfConsole());
