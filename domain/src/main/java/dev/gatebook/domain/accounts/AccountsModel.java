package dev.gatebook.domain.accounts;

import dev.gatebook.domain.accounts.transfer.BulkExported;
import dev.gatebook.domain.accounts.transfer.BulkImported;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.List;

public final class AccountsModel implements ContextModel {
    @Override
    public List<Class<? extends DomainEvent>> events() {
        return List.of(BulkExported.class, BulkImported.class);
    }
}
