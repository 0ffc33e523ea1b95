using YamlDotNet.RepresentationModel;

namespace Sk68xx.Lighting;

/// <summary>Reads app.config.yaml.</summary>
internal static class ConfigReader
{
    public const string FileName = "app.config.yaml";

    /// <exception cref="ConfigException">The file cannot be read, or something in it is wrong.</exception>
    public static AppConfig Read(string path)
    {
        try
        {
            var yaml = new YamlStream();
            yaml.Load(new StringReader(File.ReadAllText(path)));
            YamlNode strip = yaml.Documents[0].RootNode["Strip"];
            int pixels = int.Parse(strip["Pixels"].ToString(), System.Globalization.CultureInfo.InvariantCulture);
            return new AppConfig(new StripConfig(Chip.Find(strip["Chip"].ToString()), pixels));
        }
        catch (Exception failure)
        {
            throw new ConfigException($"{path}: {failure.Reason()}");
        }
    }
}
