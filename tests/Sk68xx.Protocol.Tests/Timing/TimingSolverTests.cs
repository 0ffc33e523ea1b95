namespace Sk68xx.Tests;

public sealed class TimingSolverTests
{
    // Round clocks and margins in tenths put thousands of these on the very edge of a window.
    [Fact]
    public void Windows_become_the_same_bits_as_in_exact_decimal_arithmetic()
    {
        var random = new Random(1);
        int edges = 0;
        for (int i = 0; i < 200_000; i++)
        {
            int min = 10 * random.Next(1, 100);
            var window = new TimeWindow(min, i % 2 == 0 ? min + (10 * random.Next(100)) : 20_000);
            long clockHz = i % 3 == 0 ? random.Next(1, 200_000_001) : 100_000L * random.Next(1, 2001);
            decimal margin = i % 5 == 0 ? 5 * random.Next(10) : random.Next(500) / 10m;
            decimal least = (window.MinNs + margin) * clockHz / 1_000_000_000;
            decimal most = (window.MaxNs - margin) * clockHz / 1_000_000_000;
            edges += least % 1 == 0 || most % 1 == 0 ? 1 : 0;

            var solver = new TimingSolver(Chip.Sk6812.Timing, (double)margin, mustDivideByte: false);

            Assert.Equal(((int)Math.Ceiling(least), (int)Math.Floor(most)), solver.BitsWithin(window, clockHz));
        }

        Assert.True(edges > 1000, $"Only {edges} cases were on an edge.");
    }

    [Fact]
    public void Clocks_are_put_in_order_whatever_order_they_come_in() => Assert.Equal([1, 2, 3], new SpiCapabilities(new long[] { 3, 1, 2, 1 }).ClocksHz);
}
