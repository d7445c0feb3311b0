package dev.gatebook.domain.shared.value;

/** How a code or a link reaches a person. */
public enum ContactChannel implements Choice {
    EMAIL,
    SMS
}
