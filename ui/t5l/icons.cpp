#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/source_image.h"
#include "engine/t5l/formats/file_kinds.h"
#include "ui/editors/icon_editor.h"
#include "ui/t5l/editors.h"
#include "ui/widgets/image_view.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/widgets.h"

namespace t5::ui {
namespace {

/// A set's ICL files, which hold its backgrounds too.
class SetIcons : public IconEditor {
public:
    SetIcons(SetDocument& document, Scope scope)
        : IconEditor(scope, {t5l::highestImageId + 1, 64, false,
                             Tr::tr("Controls keep the old numbers.")}),
          m_document(document)
    {
        m_preview->letFitShrink();
        m_preview->setMinimumHeight(24 * fontMetrics().height());
        addToSide(m_preview);
        refreshes().follow(&document, &SetDocument::changed);
    }

private:
    [[nodiscard]] QStringList libraries() const override;
    void addLibrary() override;
    [[nodiscard]] Icons icons() const override;
    [[nodiscard]] QString summary() const override;
    Placed put(const QString& title, const Runs& runs, Taken taken) override;
    Placed moveSelected(IconSlot to) override;
    void removeSelected() override;

    void showDetails(const Icons& chosen) override
    {
        m_preview->setImage(chosen.empty() ? QImage()
                                           : decodeJpegToImage(chosen.begin()->second.jpeg));
    }

    [[nodiscard]] QString fileName() const { return libraries().value(library()); }
    [[nodiscard]] int slot() const { return leadingNumber(fileName()).value_or(-1); }
    [[nodiscard]] t5l::Icl images() const { return m_document.imagesIn(slot()); }
    [[nodiscard]] Result<PackedIcon> read(const QString& path) const;

    SetDocument& m_document;
    ImageView* m_preview = new ImageView;
};

QStringList SetIcons::libraries() const
{
    QStringList names;
    for (const SetFile& file : m_document.set().files) {
        if (t5l::kindOf(file.name) == t5l::FileKind::Images)
            names << file.name;
    }
    return names;
}

IconEditor::Icons SetIcons::icons() const
{
    Icons all;
    for (auto& [id, image] : images())
        all[id] = {{}, image.size, std::move(image.jpeg)};
    return all;
}

QString SetIcons::summary() const
{
    const auto file = std::ranges::find(m_document.set().files, fileName(), &SetFile::name);
    const auto range = file != m_document.set().files.end()
                           ? t5l::slotsOf(file->name, file->contents.size())
                           : std::nullopt;
    if (!range)
        return {};
    return fill(Tr::tr("Images: %1  ·  %2 bytes  ·  slots %3 to %4"), images().size(),
                groupedNumber(file->contents.size()), range->first, range->last) +
           (slot() == m_document.card()->config.backgroundSlot()
                ? "  ·  " + Tr::tr("these are the pages' backgrounds")
                : QString());
}

void SetIcons::addLibrary()
{
    int free = t5l::slotCount - 1;
    const auto isTaken = [this](int wanted) {
        return std::ranges::any_of(m_document.set().files, [wanted](const SetFile& file) {
            return t5l::slotsOf(file.name, file.contents.size())
                .value_or(BankRange{-1, -1})
                .overlaps({wanted, wanted});
        });
    };
    while (free > 0 && isTaken(free))
        --free;
    const auto chosen =
        askForNumber(this, Tr::tr("New library"), Tr::tr("Its slot:"), free, {0, 255});
    if (!chosen)
        return;
    if (const int wanted = *chosen; isTaken(wanted)) {
        inform(this, Tr::tr("That slot is taken."),
               Tr::tr("Choose one that no file of the set reaches."));
    } else {
        m_document.putImages(Tr::tr("Add library"), fill("%1.icl", wanted), {});
        showSlots(libraries().indexOf(fill("%1.icl", wanted)));
    }
}

/// A background gets the size of the others.
Result<PackedIcon> SetIcons::read(const QString& path) const
{
    const t5l::Card& card = *m_document.card();
    return readSourceFile(path).and_then([&](const Bytes& source) {
        return slot() == card.config.backgroundSlot() && !images().empty()
                   ? t5l::toBackground(source, path, {card.screenSize()})
                   : t5l::toIclImage(source, path);
    });
}

IconEditor::Placed SetIcons::put(const QString& title, const Runs& runs, Taken taken)
{
    if (slot() < 0)
        addLibrary();
    if (slot() < 0)
        return IconNumbers();
    t5l::Icl changed = images();
    IconNumbers placed;
    for (auto [id, paths] : runs) {
        for (const QString& path : std::as_const(paths)) {
            while (taken == Taken::Skip && changed.contains(id))
                ++id;
            if (id > t5l::highestImageId)
                return std::nullopt;
            auto image = read(path);
            if (!image) {
                showError(this, Tr::tr("Nothing was added."), {image.error()});
                return IconNumbers();
            }
            changed[id] = std::move(*image);
            placed.insert(id++);
        }
    }
    m_document.putImages(title, fileName(), changed);
    return placed;
}

/// Images that are in the way take the places that come free.
IconEditor::Placed SetIcons::moveSelected(IconSlot to)
{
    const Icons moving = selected();
    const int distance = to.number - moving.begin()->first;
    if (to.number < 0 || moving.rbegin()->first + distance > t5l::highestImageId)
        return std::nullopt;
    t5l::Icl changed = images();
    std::erase_if(changed, [&](const auto& entry) { return moving.contains(entry.first); });
    std::vector<PackedIcon> displaced;
    IconNumbers placed;
    for (const auto& [id, image] : moving) {
        if (changed.contains(id + distance))
            displaced.push_back(changed[id + distance]);
        changed[id + distance] = {image.size, image.jpeg};
        placed.insert(id + distance);
    }
    for (auto next = displaced.begin(); const auto& [id, image] : moving) {
        if (next != displaced.end() && !changed.contains(id))
            changed[id] = *next++;
    }
    if (distance != 0)
        m_document.putImages(Tr::tr("Move icons"), fileName(), changed);
    return placed;
}

void SetIcons::removeSelected()
{
    t5l::Icl changed = images();
    for (const auto& [id, image] : selected())
        changed.erase(id);
    m_document.putImages(Tr::tr("Remove icons"), fileName(), changed);
}

} // namespace

Editor* makeIconEditor(SetDocument& document, Scope scope)
{
    return new SetIcons(document, scope);
}

} // namespace t5::ui
