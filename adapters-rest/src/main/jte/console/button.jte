@import dev.gatebook.rest.inbound.console.view.PageModel
@import dev.gatebook.rest.inbound.console.view.Form
@param PageModel page
@param Form form
@if(page.shows(form))
  <form method="post" action="${page.action()}" data-confirm="${form.isDangerous() ? form.button() + "?" : null}">
    <input type="hidden" name="csrf_token" value="${page.frame().formToken()}">
    <input type="hidden" name="_form" value="${form.id()}">
    <button type="submit" class="${form.isDangerous() ? "danger" : "quiet"}">${form.button()}</button>
  </form>
@endif
