using CsCheck;

namespace Sk68xx.Tests;

public class ChannelOrdersTests
{
    [Fact]
    public void Each_pixel_reads_right_to_a_chip_of_the_order_last_set_for_it()
    {
        var stretches = Gen.Select(Gen.Int[0, 11], Gen.Int[1, 12], Gen.Shuffle("RGBW".ToCharArray()).Select(order => new string(order)));
        Gen.Select(Any.Part, Any.Color8.Array[12], stretches.Array[1, 4]).Check(150, input =>
        {
            (Chip chip, Rgbw[] pixels, (int Start, int Count, string Order)[] wanted) = input;
            var bench = new Bench(chip, 12);
            string[] orders = [.. pixels.Select(_ => chip.Format.Order)];
            foreach ((int start, int count, string order) in wanted)
            {
                string fitting = chip.Format.ChannelCount == 4 ? order : order.Replace("W", "");
                bench.Strip.SetChannelOrder(start, Math.Min(count, 12 - start), fitting);
                Array.Fill(orders, fitting, start, Math.Min(count, 12 - start));
            }

            bench.Strip.SetPixels(pixels);
            bench.Strip.Show();

            Assert.All(Enumerable.Range(0, 12), i =>
            {
                var reel = new VirtualStrip(chip.WithChannelOrder(orders[i]), 12, bench.Strip.Plan.ClockHz);
                reel.Write(bench.Output.Writes[0]);
                Assert.Equal(pixels[i].ToHex(chip.Format), reel.Pixels[i].ToHex(chip.Format));
            });
        });
    }

    [Theory]
    [InlineData(0, 5, "GRBW")]
    [InlineData(-1, 5, "RGB")]
    [InlineData(6, 5, "RGB")]
    public void A_stretch_that_does_not_fit_the_strip_or_the_chip_is_refused(int start, int count, string order)
    {
        Assert.ThrowsAny<ArgumentException>(() => new Bench(Chip.Sk6803, 10).Strip.SetChannelOrder(start, count, order));
    }
}
