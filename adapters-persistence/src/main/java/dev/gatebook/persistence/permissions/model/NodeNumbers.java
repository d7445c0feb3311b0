package dev.gatebook.persistence.permissions.model;

import dev.gatebook.domain.permissions.model.ResourceRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the nodes of one question as they are met. */
public final class NodeNumbers {
    private final List<ResourceRef> nodes = new ArrayList<>();
    private final Map<ResourceRef, Integer> numbers = new HashMap<>();

    public int number(String type, String id) {
        return numbers.computeIfAbsent(new ResourceRef(type, id), node -> {
            nodes.add(node);
            return nodes.size() - 1;
        });
    }

    public ResourceRef get(int number) {
        return nodes.get(number);
    }
}
