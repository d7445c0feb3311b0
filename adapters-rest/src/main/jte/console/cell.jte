@import dev.gatebook.rest.inbound.console.view.Cell
@import dev.gatebook.rest.inbound.console.view.PageModel
@param PageModel page
@param Cell cell
@if(!cell.buttons().isEmpty())
  <div class="buttons">
    @for(var button : cell.buttons())
      @template.console.button(page = page, form = button)
    @endfor
  </div>
@elseif(cell.href() != null)
  <a class="${cell.style().value()}" href="${cell.href()}">${cell.text()}</a>
@elseif(!cell.text().isEmpty())
  <span class="${cell.style().value()}">${cell.text()}</span>
@endif
