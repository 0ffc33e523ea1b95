namespace Sk68xx.Lighting;

internal sealed class Palette(string name)
{
    public string Name => name;
}
