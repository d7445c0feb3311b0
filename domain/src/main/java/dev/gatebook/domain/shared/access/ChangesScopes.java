package dev.gatebook.domain.shared.access;

import java.util.List;

/** An event that gives its target other scopes. A scope that anything still has cannot be deleted. */
public interface ChangesScopes {
    List<Scope> scopesAfter();
}
