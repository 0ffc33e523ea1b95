using System.Text;

namespace Sk68xx.Lighting.Tests;

public class PasswordTests
{
    [Theory]
    [InlineData("MiXed#1", "MiXed#1")]
    [InlineData("007", "007")]
    [InlineData("no", "no")]
    [InlineData("a, b", "a, b")]
    [InlineData("' a #b '  # ours", " a #b ")]
    [InlineData("'it''s \\n'", "it's \\n")]
    [InlineData("grün🔑", "grün🔑")]
    [InlineData("''", null)]
    public void A_password_is_read_exactly(string written, string? expected)
    {
        Assert.Equal(expected, Config.Read(Config.With($"Web.Password: {written}")).Web.Password);
    }

    [Theory]
    [InlineData("Password: sesame #1")]
    [InlineData("Password: sesame # 1")]
    [InlineData("Password: 🔑🔑🔑sesame #")]
    [InlineData("Password: #sesame")]
    [InlineData("Password: &sesame open")]
    [InlineData("Password: !sesame open")]
    [InlineData("Password: *sesame")]
    [InlineData("Password: @sesame")]
    [InlineData("Password: [sesame]")]
    [InlineData("Password: {sesame}")]
    [InlineData("Password: open: sesame")]
    [InlineData("Password: 'sesame")]
    [InlineData("Password: \"sesame\\n\"")]
    [InlineData("Password: \"sesame\\q\"")]
    [InlineData("Password: “sesame”")]
    [InlineData("Password: open\n    sesame")]
    [InlineData("Password:sesame")]
    [InlineData("Password sesame")]
    [InlineData("Password=sesame: 1")]
    [InlineData("Pasword: sesame")]
    [InlineData("Password: sesame\n  Password: sesame")]
    [InlineData("Port: 80\n    Password:sesame")]
    [InlineData("Port: 80 Password=sesame")]
    [InlineData("{ Password: open,sesame }")]
    public void A_password_that_would_be_misread_is_refused_and_not_shown(string written)
    {
        string error = Config.Error(Config.With($"Web.{written}"));

        Assert.Matches("line [56]: ", error);
        Assert.DoesNotContain("sesame", error, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_password_in_a_legacy_code_page_is_refused_and_not_guessed()
    {
        string error = Config.Error(Encoding.Latin1.GetBytes(Config.With("Web.Password: sesamé")));

        Assert.Contains("line 5: Web.Password", error);
        Assert.Contains("UTF-8", error);
        Assert.DoesNotContain("sesam", error);
    }
}
