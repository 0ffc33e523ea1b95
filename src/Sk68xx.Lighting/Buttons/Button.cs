namespace Sk68xx.Lighting;

internal enum Button
{
    Next,
    Previous,
    Brighter,
    Dimmer,
}
