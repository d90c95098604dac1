using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Outlines;

/// <summary>From the bytes of a file to its elements.</summary>
internal static partial class SvgText
{
    private const int Deepest = 200;

    /// <summary>All that matters to a shape is ASCII, so any encoding but UTF-16 and UTF-32 can be read as UTF-8.</summary>
    public static string Decode(byte[] bytes)
    {
        Encoding unmarked = bytes switch
        {
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    public static XElement Parse(string text)
    {
        // Editors declare entities of their own. Nothing outside the file is read.
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = 10_000_000,
        };

        // A declaration is refused unless it comes first, and says nothing that is still needed.
        text = Declaration().Replace(text, "$1");
        try
        {
            // Building a tree takes time as the square of its depth.
            using (var scout = XmlReader.Create(new StringReader(text), settings))
            {
                while (scout.Read())
                {
                    if (scout.Depth > Deepest)
                        throw new FormatException($"Its elements are nested over {Deepest} deep.");
                }
            }
            using var reader = XmlReader.Create(new StringReader(text), settings);
            XElement root = XElement.Load(reader, LoadOptions.SetLineInfo);
            return root.Name.LocalName == "svg"
                ? root
                : throw new FormatException($"It holds <{root.Name.LocalName}>, not <svg>.");
        }
        catch (XmlException error)
        {
            throw new FormatException($"It is not well-formed XML. {error.Message}");
        }
    }

    [GeneratedRegex(@"\A(\s*)<\?xml\s[^>]*>")]
    private static partial Regex Declaration();
}
