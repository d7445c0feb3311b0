package dev.gatebook.application.directory.membership;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.BundleId;
import java.util.List;

/** A role or a group. The handle is a role's name or a group's slug. */
public record Bundle(BundleId id, String handle, List<Scope> scopes) {}
