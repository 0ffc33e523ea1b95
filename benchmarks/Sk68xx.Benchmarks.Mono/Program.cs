using Sk68xx.Benchmarks;

new SpeedReport(MeadowWs2812.Create(), quick: args is ["--quick"]).Print();
