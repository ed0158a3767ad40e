#include "engine/t5uic1/compile/art_builder.h"

#include "engine/design/assets/project_texts.h"
#include "engine/design/edit/icon_edits.h"
#include "engine/design/model/element_tree.h"
#include "engine/design/primitives/lowering.h"
#include "engine/diagnostics/codes.h"
#include "engine/diagnostics/tr.h"
#include "engine/images/jpeg/jpeg_decoder.h"
#include "engine/images/source_image.h"
#include "engine/pixels/qt_images.h"
#include "engine/values/qt_bytes.h"

namespace t5 {
namespace {

BakingContext contextFor(const Project& project, const AssetCatalog& catalog,
                         const ImageStore& images, ImageEncoder& encoder)
{
    const auto decoded = std::make_shared<QHash<QString, QImage>>();
    const auto picture = [&, decoded](const QString& name) {
        const PictureAsset* asset = findNamed(project.pictures, name);
        if (asset != nullptr && !decoded->contains(name)) {
            const auto stored =
                decodeJpeg(encoder.picture(*asset, project.panel, images).value_or(Bytes()));
            decoded->insert(name, stored ? toQImage(stored->turnedClockwise(project.panel.rotation))
                                         : QImage());
        }
        return decoded->value(name);
    };
    const auto icon = [&](const QString& name) {
        const auto slot = slotOf(project, name);
        const auto stored =
            !slot ? std::nullopt
                  : decodeJpeg(encoder
                                   .icon(*iconAt(project, *slot), project.libraries[slot->library],
                                         project, images)
                                   .value_or(PackedIcon())
                                   .jpeg);
        return stored ? toQImage(*stored) : QImage();
    };
    return {project, catalog, liveCharactersOf(project),
            picture, icon,    stretchedIcons(project, images)};
}

/// A sheet would have to take turns in virtual area 1 with a picture, or with the screen below.
bool canHaveSheet(const Page& page, const BakingContext& context)
{
    const ScreenState state;
    const Scene scene(context.project, context.catalog, state);
    Lowering lowering(scene, Lowering::Extent::EveryState);
    lowering.add(page.elements);
    return !page.popup.isOn && std::ranges::none_of(lowering.primitives, [](const Primitive& each) {
        const auto* picture = std::get_if<primitive::Picture>(&each.form);
        return picture != nullptr && picture->part;
    });
}

void addCosts(BuiltAssets& built, const Page& page, PageRef ref,
              const std::map<ElementId, std::size_t>& bytes)
{
    forEachElement(page.elements, [&](const Element& element) {
        if (bytes.contains(element.id))
            built.costs.push_back({{ref, element.id},
                                   page.name + ": " + element.displayName(),
                                   bytes.at(element.id)});
    });
    std::ranges::stable_sort(built.costs, std::greater(), &ElementCost::bytes);
}

/// Each image once, whichever pages need it.
struct GatheredArt {
    BuiltAssets& built;
    ImageEncoder& encoder;
    BakedIcons icons = {};
    std::set<QString> seen = {};
    std::set<QString> shared = {};

    /// Gives the flash that each element adds.
    std::map<ElementId, std::size_t> add(const BakedPage& baked, PageRef ref, const QString& owner)
    {
        built.catalog.art.insert(baked.art.begin(), baked.art.end());
        built.catalog.glyphSets.insert(baked.glyphSets.begin(), baked.glyphSets.end());
        const bool isScreen = ref.kind == PageRef::Kind::Screen;
        for (const auto& [element, fault] : isScreen ? baked.faults : decltype(baked.faults)())
            built.problems.push_back({fault, {ref, element}});

        std::map<ElementId, std::size_t> bytes;
        for (const auto& [key, pixels, element] : baked.images) {
            if (!seen.insert(key).second) {
                if (isScreen)
                    shared.insert(key);
                continue;
            }
            const auto icon = encoder.baked(key, pixels);
            if (!icon) {
                built.problems.push_back({icon.error(), {ref, element}});
            } else if (isScreen) {
                bytes[element] += icon->jpeg.size();
                icons.push_back({key, *icon, pixels, owner});
            } else {
                built.catalog.baked[key] = {{}, 0, icon->size, toQByteArray(icon->jpeg)};
            }
        }
        return bytes;
    }
};

} // namespace

BakedIcons ArtBuilder::addTo(BuiltAssets& built, const Project& project, const ImageStore& images,
                             const QList<QByteArray>& digests, ImageEncoder& encoder,
                             const Progress& progress)
{
    loadTypefaces(built, project, images, m_typefaces);
    const AssetCatalog typefaces = built.catalog;
    const BakingContext context = contextFor(project, typefaces, images, encoder);
    std::tuple now(project, digests, context.liveCharacters);
    std::get<Project>(now).screens.clear();
    const auto earlier =
        std::exchange(m_context, now) == now ? std::exchange(m_pages, {}) : decltype(m_pages)();
    m_pages.clear();

    GatheredArt gathered{built, encoder};
    std::int64_t work = 0;
    for (const PageRef ref : project.allPages()) {
        if (progress.isCancelled())
            break;
        const Page& page = project.page(ref);
        const auto known =
            std::ranges::find_if(earlier, [&](const auto& entry) { return entry.first == page; });
        const BakedPage& baked =
            m_pages
                .emplace_back(page,
                              known != earlier.end() ? known->second : bakePage(page, context))
                .second;
        work += baked.work;
        if (work > mostBakingWork) {
            built.problems.push_back({{codes::limitExceeded,
                                       {},
                                       Tr::tr("With this, there is far more to bake than a card "
                                              "holds. Use fewer or smaller smooth elements.")},
                                      {ref}});
            return {};
        }
        const bool isScreen = ref.kind == PageRef::Kind::Screen;
        const QString owner = isScreen && canHaveSheet(page, context) ? page.name : QString();
        addCosts(built, page, ref, gathered.add(baked, ref, owner));
    }
    for (BakedIcon& each : gathered.icons)
        each.screen = gathered.shared.contains(each.key) ? QString() : each.screen;
    return std::move(gathered.icons);
}

} // namespace t5
