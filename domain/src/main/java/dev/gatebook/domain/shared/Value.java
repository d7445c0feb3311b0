package dev.gatebook.domain.shared;

/**
 * A value that is one string on the wire and in storage. Constructors trust their input, so that stored data always
 * opens; input from outside goes through a type's {@code parse}.
 */
public interface Value {
    String value();
}
