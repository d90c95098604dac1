namespace Samples;

/// <summary>Something wrong with what the user gave, in one line.</summary>
internal sealed class InputException(string message) : Exception(message);
