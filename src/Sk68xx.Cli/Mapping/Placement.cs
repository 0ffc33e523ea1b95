namespace Sk68xx.Cli;

/// <summary>A part on a circuit board, as seen from the top: X grows to the right and Y upward, in millimetres.</summary>
/// <param name="Name">Its designator.</param>
/// <param name="X">Its centre.</param>
/// <param name="Y">Its centre.</param>
/// <param name="IsOnBottom">The side that it is soldered to.</param>
/// <param name="Kind">Its value and footprint. Empty if the file has neither.</param>
/// <param name="Degrees">Its rotation, if the file has one.</param>
internal sealed record Placement(Designator Name, double X, double Y, bool IsOnBottom, string Kind, double? Degrees)
{
    public double DistanceTo(Placement other) => double.Hypot(X - other.X, Y - other.Y);
}
