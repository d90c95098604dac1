using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using static ResultantGen.Generator.Names;

namespace ResultantGen.Generator;

/// <summary>The members that <c>[Eliminate]</c> generates.</summary>
/// <remarks>All the user's text that gets here has been parsed, so it holds nothing that XML or C# would read as markup.</remarks>
internal sealed record EliminationFacade(TypeDeclaration Type, EliminationKernel Kernel) : Facade(Type)
{
    private static readonly Regex s_reservedInTuples = new(
        @"^(Item\d+|Rest|CompareTo|Deconstruct|Equals|GetHashCode|ToString)$",
        RegexOptions.CultureInvariant
    );

    public override IEnumerable<KernelFile> Kernels() =>
        Type.HasGenericMath ? [Kernel, new EliminantBatch(Kernel)] : [Kernel];

    public override IEnumerable<Member> Members()
    {
        EquationSystem system = Kernel.System;
        Parameter[] parameters =
        [
            .. Identifiers(system.Parameters)
                .Zip(system.Parameters, (identifier, name) =>
                    new Parameter("double", identifier, $"The value of {name}.")
                ),
        ];
        string arguments = string.Join(
            ", ",
            parameters.Select(p => $"{Check}.Finite({p.Name}, {EliminationKernel.Literal(p.Name.TrimStart('@'))})")
        );
        const string NotFinite = "A value is not finite";
        Member Method(string type, string name, Documentation doc) =>
            Member.Method(
                $"public static {type} {name}",
                parameters,
                doc with
                {
                    Refuses = doc.Refuses ?? NotFinite + ".",
                },
                [$"return {Kernel.FullName}.{name}({arguments});"]
            );

        yield return new("Polynomial", null, writer =>
        {
            writer.Document(
                $"The polynomial that vanishes where some {string.Join(", ", system.Unknowns)} solve {string.Join(" and ", system.Equations.Select(text => text + " = 0"))}.",
                $"<remarks>It is square-free, and each factor belongs to solutions that are finite, though perhaps complex. Method: {Kernel.Method}.</remarks>"
            );
            writer.Unbroken($"public const string Polynomial = {EliminationKernel.Literal(Kernel.Text)};");
        });
        yield return Method("double", "Evaluate", new("The rounded value of the polynomial."));
        yield return Method(TupleType(system.Parameters), "Gradient", new("Its rounded partial derivatives."));
        yield return Method("int", "Sign", new("Its exact sign: -1, 0 or 1."));
        foreach (Member member in new EliminantBatch(Kernel).Members(Type.HasGenericMath))
            yield return member;
        yield return Method(
            TupleType(system.Unknowns),
            "Invert",
            new(
                $"A real solution {string.Join(", ", system.Unknowns)}, for values at which the polynomial vanishes up to rounding.",
                Refuses: NotFinite + ", or no isolated real solution satisfies each equation to 1e-6 of its terms."
            )
        );
    }

    public static string TupleType(IEnumerable<string> names) =>
        names.Count() == 1
            ? "double"
            : EliminationKernel.Tuple(
                Identifiers(names).Select(name => s_reservedInTuples.IsMatch(name) ? "double" : "double " + name)
            );

    /// <summary>Distinct C# identifiers: subscripts become digits, and keywords are escaped.</summary>
    public static IEnumerable<string> Identifiers(IEnumerable<string> names) => Respell(names, name => name);

    /// <summary>The same after a change of spelling, with an underscore added to any that is reserved.</summary>
    public static IEnumerable<string> Respell(
        IEnumerable<string> names,
        Func<string, string> spell,
        params string[] reserved
    )
    {
        var taken = new HashSet<string>(names.Concat(reserved));
        foreach (string name in names)
        {
            string identifier = spell(
                string.Concat(name.Select(c => c is >= '₀' and <= '₉' ? (char)(c - '₀' + '0') : c))
            );
            while ((identifier != name || reserved.Contains(name)) && !taken.Add(identifier))
                identifier += "_";
            yield return SyntaxFacts.GetKeywordKind(identifier) == SyntaxKind.None ? identifier : "@" + identifier;
        }
    }
}
