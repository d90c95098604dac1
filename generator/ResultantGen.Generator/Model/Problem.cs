using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ResultantGen.Generator;

/// <summary>A diagnostic as plain values, which holds no syntax tree alive.</summary>
internal sealed record Problem(
    DiagnosticDescriptor Descriptor,
    string Path,
    TextSpan Span,
    LinePositionSpan Lines,
    EquatableArray<string> Arguments
)
{
    public static Problem At(SyntaxNode syntax, DiagnosticDescriptor descriptor, params string[] arguments) =>
        new(
            descriptor,
            syntax.SyntaxTree.FilePath,
            syntax.Span,
            syntax.GetLocation().GetLineSpan().Span,
            new(arguments)
        );

    public Diagnostic ToDiagnostic() =>
        Diagnostic.Create(Descriptor, Location.Create(Path, Span, Lines), [.. Arguments]);
}

/// <summary>What reading one attribute gave: a declaration, or the reasons why there is none.</summary>
internal sealed record Reading(CurveDeclaration? Declaration, EquatableArray<Problem> Problems);
