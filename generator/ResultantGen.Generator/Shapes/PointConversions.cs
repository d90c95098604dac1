using ResultantGen.Generator.Model;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Shapes;

/// <summary>C# for the way between the type of a user's points and the library's.</summary>
internal static class PointConversions
{
    /// <summary>The library's point for a value, in a member of the type that has these points.</summary>
    public static string In(this PointType type, string value) => type.IsOwn ? value : $"ToPoint({value})";

    /// <summary>The way back.</summary>
    public static string Out(this PointType type, string value) => type.IsOwn ? value : $"ToVector({value})";

    /// <summary>The library's point for a variable, by its coordinates; in space if that dimension is given.</summary>
    public static string Read(this PointType type, string value, int dimension = 0) =>
        type.IsOwn && dimension <= type.Members.Count
            ? value
            : $"new {PointType.Own(Math.Max(dimension, type.Members.Count))}({Commas(type.Members, member => $"{value}.{member}")}{If(dimension > type.Members.Count, ", 0")})";

    /// <summary>The way back.</summary>
    public static string Make(this PointType type, string value, int dimension = 0) =>
        type.IsOwn && dimension <= type.Members.Count
            ? value
            : $"new {type}({Commas("XYZ".Take(type.Members.Count), axis => $"{type.Cast}{value}.{axis}")})";
}
