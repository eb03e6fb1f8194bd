using System.Reflection;

namespace AstroLedger.Reduction;

/// <summary>Stands at the top of the file of a method or an instrument's format, and is all that the program needs to find it.</summary>
/// <remarks>A search through all the types would load every library that they use, which a short command cannot afford.</remarks>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class OffersAttribute(Type type) : Attribute
{
    public Type Type { get; } = type;

    /// <summary>One of each kind of <typeparamref name="T"/> that its assembly offers, in no order.</summary>
    public static IEnumerable<T> All<T>() =>
        typeof(T).Assembly.GetCustomAttributes<OffersAttribute>().Select(offer => Activator.CreateInstance(offer.Type)).OfType<T>();
}
