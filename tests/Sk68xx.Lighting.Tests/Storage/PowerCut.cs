namespace Sk68xx.Lighting.Tests;

internal static class PowerCut
{
    /// <summary>Leaves a file as each cut during its writing would, and tells <paramref name="restart"/> whether it is whole. It ends whole.</summary>
    public static void AtEveryByteOf(string path, Action<bool> restart)
    {
        byte[] whole = File.ReadAllBytes(path);
        for (int written = 0; written <= whole.Length; written++)
        {
            // Some file systems set a file's length before they fill it.
            foreach (int zeros in (int[])[0, whole.Length - written])
            {
                File.Delete(path + ".damaged");
                File.WriteAllBytes(path, [.. whole[..written], .. new byte[zeros]]);
                restart(written == whole.Length);
            }
        }
    }
}
