package dev.gatebook.application.directory.group;

import dev.gatebook.domain.directory.group.GroupDefinition;
import dev.gatebook.domain.shared.id.GroupId;
import java.time.Instant;

public record GroupRecord(
        GroupId id, GroupDefinition definition, long memberCount, Instant createdAt, Instant updatedAt) {}
