using System.Text.RegularExpressions;

namespace ResultantGen.Generator.Printing;

/// <summary>Breaks a long line at its outermost joints, and so never inside an argument that would fit on a line.</summary>
internal static class LineFolding
{
    private const string Indent = "    ";

    /// <summary>Where a line may break outside all brackets, from the loosest binding to the tightest. The bar is the place.</summary>
    private static readonly string[] s_joints = [" =>| ", "| where ", "| : ", ",| ", "| || ", "| && ", "| + "];

    /// <summary>A tag, an interval and a short bracket each count as one word.</summary>
    private static readonly Regex s_word = new(
        @"(?:<[^>]*>|[\[(][^\])]{1,20}[\])]|\S)+",
        RegexOptions.CultureInvariant
    );

    /// <summary>The fewest lines that hold a comment, broken after a sentence or a clause where that costs no line.</summary>
    public static List<string> Comment(string line, int room)
    {
        if (line.Length <= room)
            return [line];
        string[] words = [.. s_word.Matches(line).Cast<Match>().Select(match => match.Value)];
        int Lines(int skipped)
        {
            (int lines, int length) = (0, room);
            foreach (string word in words.Skip(skipped))
                (lines, length) =
                    length + 1 + word.Length <= room
                        ? (lines, length + 1 + word.Length)
                        : (lines + 1, words[0].Length + 1 + word.Length);
            return lines;
        }
        int HeadLength(int count) => words.Take(count).Sum(word => word.Length + 1) - 1;
        int even = line.Length / Math.Max(1, Lines(1));
        int cut = Enumerable
            .Range(2, Math.Max(0, words.Length - 2))
            .TakeWhile(count => count == 2 || HeadLength(count) <= room)
            .OrderBy(Lines)
            .ThenByDescending(count => ",:;.".IndexOf(words[count - 1].Last()))
            .ThenBy(count => Math.Abs(HeadLength(count) - even))
            .FirstOrDefault();
        return cut == 0
            ? [line]
            : [string.Join(" ", words.Take(cut)), .. Comment(string.Join(" ", [words[0], .. words.Skip(cut)]), room)];
    }

    public static List<string> Code(string line, int room)
    {
        if (line.Length <= Math.Max(room, 20) || line.Contains(" // "))
            return [line];
        foreach (string joint in s_joints)
        {
            if (Split(line, joint) is not [_, _, ..] pieces)
                continue;

            // What follows an arrow, a constraint and a constructor's initializer each start a line.
            int together = joint is ",| " or "| + " || pieces.Count > 2 ? pieces.Count : 1;
            while (together > 1 && string.Join(" ", pieces.Take(together)).Length > room)
                together--;
            List<string> first = Code(string.Join(" ", pieces.Take(together)), room);
            return first.Last() == ") =>" && pieces.Count == 2 && $") => {pieces[1]}" is var end && end.Length <= room
                ? [.. first.Take(first.Count - 1), end]
                : [.. first, .. Indented(pieces.Skip(together), room)];
        }

        return Arguments(line, room);
    }

    /// <summary>Breaks in the last brackets, unless so much stands before or after them that the longest must break.</summary>
    private static List<string> Arguments(string line, int room)
    {
        int[] depths = Depths(line);
        List<(int Open, int Close)> groups =
        [
            .. from open in Enumerable.Range(0, line.Length - 2)
            where depths[open] == 0 && depths[open + 1] > 0 && line[open] is '(' or '{'
            let close = Array.IndexOf(depths, 0, open + 1)
            where close > open + 1
            select (open, close),
        ];
        if (groups.Count == 0)
            return [line];
        (int start, int stop) = groups
            .OrderBy(g => g.Open < room && line.Length - g.Close <= 4 ? 0 : 1)
            .ThenBy(g => g.Open - g.Close)
            .First();
        List<string> body = Indented(Split(line.Substring(start + 1, stop - start - 1).Trim(), ",| "), room);
        string rest = line.Substring(stop);
        return rest.Length <= 2 && rest[0] == ')' && body.Last().Length + rest.Length <= room
            ? [line.Substring(0, start + 1), .. body.Take(body.Count - 1), body.Last() + rest]
            : [line.Substring(0, start + 1), .. body, .. Code(rest, room)];
    }

    private static List<string> Indented(IEnumerable<string> pieces, int room) =>
        Fill(pieces, room - Indent.Length, piece => Code(piece, room - Indent.Length))
            .ConvertAll(line => Indent + line);

    /// <summary>Puts as many pieces on each line as fit. One that has to be folded shares no line.</summary>
    private static List<string> Fill(IEnumerable<string> pieces, int room, Func<string, List<string>> fold)
    {
        List<string> lines = [];
        bool isOpen = false;
        foreach (string piece in pieces)
        {
            if (isOpen && lines[lines.Count - 1].Length + 1 + piece.Length <= room)
                lines[lines.Count - 1] += " " + piece;
            else
                lines.AddRange(fold(piece));
            isOpen = piece.Length <= room;
        }
        return lines;
    }

    private static List<string> Split(string line, string joint)
    {
        (int offset, int[] depths, int start) = (joint.IndexOf('|'), Depths(line), 0);
        string text = joint.Remove(offset, 1);
        List<string> pieces = [];
        for (int i = 0; i < line.Length; i++)
        {
            if (depths[i] != 0 || string.CompareOrdinal(line, i, text, 0, text.Length) != 0)
                continue;
            pieces.Add(line.Substring(start, i + offset - start));
            start = i + offset + 1;
        }
        return [.. pieces, line.Substring(start)];
    }

    /// <summary>How many brackets, type argument lists and strings are open around each character.</summary>
    private static int[] Depths(string line)
    {
        int[] depths = new int[line.Length];
        (int depth, bool isInString) = (0, false);
        for (int i = 0; i < line.Length; i++)
        {
            // A comparison, unlike an angle bracket, stands after a space.
            (char c, char before) = (line[i], i == 0 ? ' ' : line[i - 1]);
            bool isQuote = c == '"' && before != '\\';
            bool opens = !isInString && (isQuote || c is '(' or '[' or '{' || (c == '<' && before != ' '));
            bool closes = isInString ? isQuote : c is ')' or ']' or '}' || (c == '>' && before is not (' ' or '='));
            depths[i] = depth = Math.Max(0, closes ? depth - 1 : depth);
            (depth, isInString) = (opens ? depth + 1 : depth, isInString != isQuote);
        }
        return depths;
    }
}
