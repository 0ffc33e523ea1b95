namespace My_Light;

public sealed class Tide() : Effect("Tide", palette: Palette.Ocean)
{
    public override void Render(Canvas canvas)
    {
        double shore = 0.6 + (0.35 * Math.Sin(canvas.Seconds));
        for (int pixel = 0; pixel < canvas.Length; pixel++)
        {
            double depth = shore - canvas.X(pixel);
            canvas[pixel] = canvas.Shade(1 - (2 * depth)).Dim(10 * depth);
        }
    }
}
