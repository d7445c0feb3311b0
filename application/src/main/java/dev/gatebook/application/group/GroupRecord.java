package dev.gatebook.application.group;

import dev.gatebook.domain.group.GroupDefinition;
import dev.gatebook.domain.shared.GroupId;
import java.time.Instant;

public record GroupRecord(
        GroupId id, GroupDefinition definition, long memberCount, Instant createdAt, Instant updatedAt) {}
