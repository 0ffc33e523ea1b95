using System.Text;
using Sk68xx.Cli;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return Tool.Run(args, new Terminal(Console.Out, Console.Error, IsInteractive: !Console.IsOutputRedirected));
