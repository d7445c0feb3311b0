package dev.gatebook.domain.shared.value;

/** A family of routes with its own wire shapes. A tenant switches each on or off. */
public enum Surface implements Choice {
    OAUTH,
    MANAGEMENT,
    EMBEDDED,
    MOBILE,
    PORTAL,
    BANKING
}
