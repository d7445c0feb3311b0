package dev.gatebook.domain.shared.value;

/** A second factor that a refusal offers, as far as an error body needs to know it. */
public interface OfferedFactor {
    Choice type();
}
