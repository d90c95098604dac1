using ResultantGen.Algebra.Resultants;
using ResultantGen.Algebra.Rings;
using static ResultantGen.Generator.Printing.Holes;

namespace ResultantGen.Generator.Equations;

/// <summary>What the templates of a resultant ask of its formula.</summary>
internal static class ResultantText
{
    /// <summary>Above this size, elimination takes fewer products than minors do, and has the tighter bound.</summary>
    private const int MaxExpandedSize = 6;

    public static bool IsExpanded(this ResultantFormula formula) =>
        formula.Size <= MaxExpandedSize && formula.Minor.Length == 0;

    public static long MaxRoots(this ResultantFormula formula) =>
        Enumerable.Range(0, formula.Supports.Length).Max(formula.DegreeIn);

    public static string Lines(this ResultantFormula formula, Func<Input, string> line) => Each(Inputs(formula), line);

    public static string List(this ResultantFormula formula, Func<Input, string> item) => Commas(Inputs(formula), item);

    public static string Parameters(this ResultantFormula formula, string type) =>
        formula.List(p => $"ReadOnlySpan<{type}> {p.Name}");

    public static string Arguments(this ResultantFormula formula) => formula.List(p => p.Name);

    private static IEnumerable<Input> Inputs(ResultantFormula formula) =>
        formula.Supports.Select((terms, i) => new Input(i, ResultantFormula.NameOf(i), terms));

    /// <summary>One of the polynomials.</summary>
    public sealed record Input(int Index, string Name, Exponents[] Terms);
}
