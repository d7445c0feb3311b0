package dev.gatebook.domain.shared.value;

/** A password, token or key in the clear. It never prints, and no event may hold one. */
public record Secret(String value) implements Value {
    @Override
    public String toString() {
        return "[secret]";
    }
}
