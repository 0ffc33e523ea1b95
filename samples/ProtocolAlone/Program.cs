using Sk68xx;

TimingPlan plan = TimingPlan.Solve(Chip.Sk6812, SpiCapabilities.MeadowF7);
var leds = new VirtualStrip(plan.Chip, pixelCount: 8, plan.ClockHz);
using var strip = new Strip(leds, plan, pixelCount: 8) { Brightness = 0.5, MaxMilliamps = 500 };

strip[0] = Rgbw.From8Bit(255, 0, 0);
strip.Show();

Console.WriteLine($"{leds.Pixels[0]} at {strip.EstimatedMilliamps:0} mA, {leds.Violations.Count} rules broken");
