namespace Sk68xx.Lighting.Tests;

public sealed class SpellingTests
{
    private static readonly string[] Keys = ["Chip", "Pixels", "ChannelOrder", "Gamma", "FourthColor", "FourthChannel"];

    [Theory]
    [InlineData("Cihp", "Chip")]
    [InlineData("chips", "Chip")]
    [InlineData("Pixel", "Pixels")]
    [InlineData("forth_colour", "FourthColor")]
    [InlineData("Order", "ChannelOrder")]
    public void A_close_name_is_suggested(string written, string meant) => Assert.StartsWith($"Did you mean {meant}?", Spelling.Suggest(written, Keys));

    [Theory]
    [InlineData("Skip")]
    [InlineData("Pin")]
    [InlineData("Name")]
    [InlineData("Fourth")]
    [InlineData("")]
    public void Otherwise_the_choices_are_listed_without_a_guess(string written)
    {
        Assert.Equal("The choices are Chip, Pixels, ChannelOrder, Gamma, FourthColor, FourthChannel.", Spelling.Suggest(written, Keys));
    }

    [Fact]
    public void An_effect_like_none_of_ours_gets_the_whole_list() => Config.AssertRefused(Config.With("Startup.Effect: Pacifica"), 5, "'Pacifica'. The choices are Solid, Rainbow,");
}
