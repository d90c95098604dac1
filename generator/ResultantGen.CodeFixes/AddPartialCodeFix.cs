using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ResultantGen.CodeFixes;

/// <summary>Cures RG0001 by adding <c>partial</c> to a type and to those around it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(AddPartialCodeFix)), Shared]
public sealed class AddPartialCodeFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("RG0001");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        context.RegisterCodeFix(
            CodeAction.Create(
                "Add the 'partial' modifier",
                cancellation => AddPartialAsync(context.Document, context.Span, cancellation),
                nameof(AddPartialCodeFix)
            ),
            context.Diagnostics
        );
        return Task.CompletedTask;
    }

    /// <summary>The modifier must stand just before the keyword, so inserting text there keeps all comments and layout.</summary>
    private static async Task<Document> AddPartialAsync(
        Document document,
        TextSpan attribute,
        CancellationToken cancellation
    )
    {
        SyntaxNode root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        IEnumerable<TextChange> insertions = root.FindNode(attribute)
            .AncestorsAndSelf()
            .OfType<TypeDeclarationSyntax>()
            .Where(type => !type.Modifiers.Any(SyntaxKind.PartialKeyword))
            .Reverse()
            .Select(type => new TextChange(new(type.Keyword.SpanStart, 0), "partial "));
        return document.WithText(text.WithChanges(insertions));
    }
}
