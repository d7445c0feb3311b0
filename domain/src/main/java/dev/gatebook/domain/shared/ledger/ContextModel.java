package dev.gatebook.domain.shared.ledger;

import java.util.List;
import java.util.ServiceLoader;

/** What one context keeps in the ledger. Each is found by {@link ServiceLoader}, so the ledger knows no context. */
public interface ContextModel {
    static List<ContextModel> all() {
        return ServiceLoader.load(ContextModel.class, ContextModel.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** Each is {@link Stored} under a name of its own. */
    List<Class<? extends DomainEvent>> events();

    default List<Class<?>> aggregates() {
        return List.of();
    }

    /** One for each earlier revision of each event. */
    default List<Upcaster> upcasters() {
        return List.of();
    }
}
