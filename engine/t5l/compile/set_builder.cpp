#include "engine/t5l/compile/set_builder.h"

#include "engine/design/assets/project_texts.h"
#include "engine/design/assets/recipes.h"
#include "engine/design/baking/tiling.h"
#include "engine/design/file/property_json.h"
#include "engine/design/model/element_tree.h"
#include "engine/design/primitives/player.h"
#include "engine/images/jpeg/jpeg_encoder.h"
#include "engine/pixels/qt_images.h"
#include "engine/t5l/codes.h"
#include "engine/t5l/compile/addresses.h"
#include "engine/t5l/compile/card_files.h"
#include "engine/t5l/compile/navigation.h"
#include "engine/t5l/compile/touch_records.h"
#include "engine/t5l/elements/control_shape.h"
#include "engine/t5l/emulator/draw/painters.h"
#include "engine/values/parallel.h"

namespace t5::t5l {
namespace {

Pixels::Image pixelsOf(const QImage& image)
{
    return std::make_shared<const Surface>(toSurface(image));
}

QString keyOf(const Surface& image)
{
    const std::span all = image.run({}, static_cast<int>(image.size().area()));
    return fill("%1 %2 %3", image.size(),
                QString::number(qHashBits(all.data(), all.size_bytes(), 1)),
                QString::number(qHashBits(all.data(), all.size_bytes(), 2)));
}

/// All its properties, which is all that its pixels can depend on beside its file.
template <class Asset>
QString keyOf(const Asset& asset)
{
    QString key;
    for (const PropertyRow& row : propertiesOf(asset))
        key += toJson(row.kind, row.value).toVariant().toString() + '\n';
    return key;
}

/// The variables that the panel changes by itself.
std::set<QString> touchedOn(const std::vector<const Leaves*>& screens, const Project& project)
{
    std::set<QString> touched;
    for (const Leaves* leaves : screens) {
        for (const Stop& stop : leaves->stops) {
            if (const Variable* variable = touchedBy(stop, project))
                touched.insert(variable->name);
        }
    }
    return touched;
}

/// Those of the screen below a pop-up are that screen's.
void addProblemsOf(const PanelPage& page, const Project& project, BuiltAssets& built)
{
    for (const ElementProblem& problem : page.plan->problems) {
        if (findElement(project.screens.at(page.screen).elements, problem.element) != nullptr)
            built.problems.push_back(
                {{problem.code, {}, problem.message},
                 {PageRef{PageRef::Kind::Screen, page.screen}, problem.element}});
    }
}

void drawNatives(const std::vector<NativeElement>& natives, const Scene& scene, const Card& kept,
                 Surface& surface)
{
    Ram ram;
    ram.write({}, kept.values);
    Stage stage{surface, kept, ram};
    for (const NativeElement& native : natives) {
        const ControlShape& shape = *native.shape.as<ControlShape>();
        if (shape.kind->isTouch)
            continue;
        // A text that is not ASCII is only in the card's file.
        if (const Variable* variable = findNamed(scene.project().variables, shape.variable());
            variable != nullptr && addressOf(*variable) &&
            scene.value(variable->name) != VariableValue(QString()))
            ram.write(*addressOf(*variable), bytesOf(*variable, *scene.value(variable->name)));
        std::visit([&stage](const auto& control) { draw(control, stage); },
                   DisplayRecord::read(shape.resolved(scene.project())).display());
    }
}

} // namespace

PackedIcon SetBuilder::encode(const Surface& image)
{
    const QString key = keyOf(image);
    std::unique_lock lock(m_jpegLock);
    if (const PackedIcon* known = m_jpegs.find(key))
        return *known;
    ++m_encodeCount;
    lock.unlock();
    const QImage centred =
        forPanel(toQImage(image).convertToFormat(QImage::Format_RGB32), image.bounds(), false);
    PackedIcon packed{image.size(), {}};
    for (int quality = 95;
         quality > 0 && (packed.jpeg.empty() || packed.jpeg.size() > mostImageBytes); quality -= 6)
        packed.jpeg = encodeJpeg(centred, Sampling::Yuv444, quality);
    lock.lock();
    return m_jpegs.get(key, [&] { return packed; });
}

bool SetBuilder::loadCardFiles(Build& build, BuiltAssets& built, const ImageStore& images)
{
    QString key = isImported(build.project) ? "imported" : "own";
    for (const CardFile& kept :
         build.project.cardFiles + QList{CardFile{{}, build.project.program}}) {
        if (kept.file.isEmpty())
            continue;
        const auto source = images.get(kept.file);
        key += '\n' + kept.name + '\n' +
               (source ? (*source)->digest.toHex() : source.error().toString());
    }
    // The pages can be shown, and their code generated, before the program has been built.
    if (const auto program = programOf(build.project, images); !program)
        built.problems.push_back({program.error(), {.part = CardPart::Banks}});
    const Result<CardRef>& card =
        m_keptCards.get(key, [&] { return keptCardOf(build.project, images); });
    if (!card)
        built.problems.push_back({card.error(), {.part = CardPart::Banks}});
    build.pixels.kept = card.value_or(std::make_shared<const Card>());
    for (const auto& [slot, icons] : build.pixels.kept->libraries) {
        for (const auto& [id, icon] : icons)
            built.catalog.baked[cardImageName(slot, id)] = {.size = icon.size};
    }
    return card.has_value();
}

void SetBuilder::loadImages(Build& build, BuiltAssets& built, const ImageStore& images)
{
    const Project& project = build.project;
    const auto load = [&](const auto& asset, Target target, const QString& more,
                          const auto& prepare) {
        const auto pixels = images.get(asset.file).and_then([&](const ImageStore::File& source) {
            return m_images.get(source->digest.toHex() + keyOf(asset) + more, [&] {
                return prepare(source->contents, images.pathOf(asset.file)).map(pixelsOf);
            });
        });
        if (!pixels)
            built.problems.push_back({pixels.error(), {.item = Place::Item{target, asset.name}}});
        return pixels.value_or(nullptr);
    };
    for (const PictureAsset& picture : project.pictures) {
        const auto prepare = [&](ByteView source, const QString& path) {
            return framePicture(source, path, recipeFor(picture, project.panel));
        };
        if (const Pixels::Image pixels =
                load(picture, Target::Picture, argumentText(project.panel.size), prepare)) {
            build.pixels.pictures[picture.name] = pixels;
            built.catalog.pictures[picture.name] = {};
        }
    }
    for (const LibraryAsset& library : project.libraries) {
        for (const IconAsset& icon : library.icons) {
            const IconRecipe recipe = recipeFor(icon, library, project);
            const auto prepare = [&](ByteView source, const QString& path) {
                return prepareIcon(source, path, recipe);
            };
            if (const Pixels::Image pixels = load(
                    icon, Target::Icon,
                    fill("%1 %2 %3", keyOf(library), recipe.matte.value, recipe.recolor.tint.value),
                    prepare)) {
                build.pixels.icons[icon.name] = pixels;
                built.catalog.icons[icon.name] = {
                    {}, static_cast<std::uint8_t>(icon.number), pixels->size()};
            }
        }
    }
    for (const BakedText& label : bakingNeedsOf(project).labels)
        build.pixels.baked[label.key()] =
            *m_images.get(label.key(), [&] { return pixelsOf(label.render()); });
}

void SetBuilder::bake(Build& build, BuiltAssets& built, const ImageStore& images,
                      const Progress& progress)
{
    const Project& project = build.project;
    const auto imageOf = [](const Pixels::Image& image) {
        return image ? toQImage(*image) : QImage();
    };
    const AssetCatalog unbaked = built.catalog;
    const QString liveCharacters = liveCharactersOf(project);
    std::tuple now(project, QList<QByteArray>(), liveCharacters);
    std::get<Project>(now).screens.clear();
    for (const QString& file : project.sourceFiles()) {
        if (const auto source = images.get(file); file != project.program)
            std::get<1>(now) << (source ? (*source)->digest : QByteArray());
    }
    if (std::exchange(m_context, now) != now)
        m_baked.clear();

    const std::vector<PageRef> refs = project.allPages();
    m_baked.resize(refs.size());
    inParallel(refs.size(), [&](std::size_t index) {
        BakedRef& baked = m_baked[index];
        if (const Page& page = project.page(refs[index]);
            !progress.isCancelled() && (!baked || baked->page != page)) {
            const BakingContext context{
                project,
                unbaked,
                liveCharacters,
                [&](const QString& name) { return imageOf(build.pixels.picture(name)); },
                [&](const QString& name) { return imageOf(build.pixels.icons.value(name)); },
                stretchedIcons(project, images)};
            baked = std::make_shared<Baked>(Baked{page, bakePage(page, context)});
            for (const BakedPage::Image& image : std::exchange(baked->art.images, {}))
                baked->pixels[image.key] = pixelsOf(image.pixels);
        }
    });
    for (std::size_t index = 0; index < refs.size() && !progress.isCancelled(); ++index) {
        const BakedRef& baked = m_baked[index];
        build.pixels.baked.insert(baked->pixels);
        built.catalog.art.insert(baked->art.art.begin(), baked->art.art.end());
        built.catalog.glyphSets.insert(baked->art.glyphSets.begin(), baked->art.glyphSets.end());
        for (const auto& [element, fault] : baked->art.faults)
            built.problems.push_back({fault, {refs[index], element}});
        if (baked->art.work > mostBakingWork)
            built.problems.push_back({{codes::limitExceeded,
                                       {},
                                       Tr::tr("With this, there is far more to bake than a card "
                                              "holds. Use fewer or smaller smooth elements.")},
                                      {refs[index]}});
    }
    for (const auto [key, pixels] : build.pixels.baked.asKeyValueRange())
        built.catalog.baked[key] = {.size = pixels->size()};
}

const Leaves& SetBuilder::leavesOf(qsizetype screen, int part, const Build& build,
                                   const AssetCatalog& catalog)
{
    Baked& baked = *m_baked.at(static_cast<std::size_t>(screen));
    if (!baked.leaves.contains(part))
        baked.leaves[part] =
            Leaves::of(baked.page, screen, part, Scene(build.project, catalog, {}));
    return baked.leaves[part];
}

void SetBuilder::plan(Build& build, BuiltAssets& built, Progress& progress)
{
    const Project& project = build.project;
    std::vector<const Leaves*> screens;
    screens.reserve(static_cast<std::size_t>(project.screens.size()));
    for (qsizetype screen = 0; screen < project.screens.size(); ++screen)
        screens.push_back(&leavesOf(screen, 0, build, built.catalog));
    const std::set<QString> touched = touchedOn(screens, project);
    auto pages = pagesFor(project, screens);
    if (!pages) {
        built.problems.push_back(
            {{codes::limitExceeded,
              {},
              fill(Tr::tr(
                       "A T5L needs a page for each way to a screen that leads back, and here "
                       "those are more than %1. Let fewer screens go back, and link them instead."),
                   mostPages)}});
        return;
    }
    if (std::exchange(m_touched, touched) != touched)
        m_plans.clear();
    std::erase_if(m_plans, [this](const auto& entry) {
        const auto isGone = [this](const BakedRef& baked) {
            return baked && std::ranges::find(m_baked, baked) == m_baked.end();
        };
        return isGone(std::get<0>(entry.first)) || isGone(std::get<2>(entry.first));
    });

    const PageSource source{project, built.catalog, build.pixels, touched,
                            std::bind_front(&SetBuilder::encode, this)};
    const Leaves nothing;
    using Plan = std::shared_ptr<const PagePlan>;
    std::vector<Plan*> plans;
    std::vector<std::tuple<Plan*, const Leaves*, const Leaves*>> unplanned;
    for (const PanelPage& page : *pages) {
        const PanelPage* ground = project.screens.at(page.screen).popup.isOn
                                      ? &pages->at(static_cast<std::size_t>(page.back))
                                      : nullptr;
        auto& known = m_plans[{
            m_baked.at(static_cast<std::size_t>(page.screen)), page.part,
            ground != nullptr ? m_baked.at(static_cast<std::size_t>(ground->screen)) : nullptr,
            ground != nullptr ? ground->part : 0}];
        if (!known && std::ranges::find(plans, &known) == plans.end())
            unplanned.emplace_back(
                &known, &leavesOf(page.screen, page.part, build, built.catalog),
                ground != nullptr ? &leavesOf(ground->screen, ground->part, build, built.catalog)
                                  : &nothing);
        plans.push_back(&known);
    }
    inParallel(unplanned.size(), [&](std::size_t index) {
        if (const auto [plan, own, ground] = unplanned[index];
            progress.reach(static_cast<qsizetype>(index), std::ssize(unplanned)))
            *plan = std::make_shared<const PagePlan>(planPage(*own, *ground, source));
    });
    if (progress.isCancelled())
        return;
    for (std::size_t index = 0; PanelPage & page : *pages) {
        page.plan = *plans[index++];
        addProblemsOf(page, project, built);
    }
    build.pages = std::move(*pages);
}

std::shared_ptr<const BuiltAssets> SetBuilder::build(Project project, const ImageStore& images,
                                                     Progress& progress)
{
    settleAddresses(project);
    const auto build = std::make_shared<Build>();
    const auto built = std::make_shared<BuiltAssets>();
    build->project = project;
    built->own = build;
    if (project.panel.font == FontSource::Project)
        m_fontMaker.addTo(*built, project.font, charactersOf(project), images, progress);
    loadTypefaces(*built, project, images, m_typefaces);
    const bool hasCardFiles = loadCardFiles(*build, *built, images);
    loadImages(*build, *built, images);
    bake(*build, *built, images, progress);
    if (!progress.isCancelled())
        plan(*build, *built, progress);
    if (progress.isCancelled())
        return nullptr;
    if (!build->pages.empty() && hasCardFiles) {
        link(*build, *built, [&](KeypadKind kind) -> const EncodedKeypad& {
            return m_keypads.get(fill("%1 %2", static_cast<int>(kind), project.panel.size), [&] {
                const KeypadPage page = KeypadPage::of(kind, project.panel.size);
                return EncodedKeypad{page, encode(page.look), encode(page.pressedLook)};
            });
        });
    }
    if (!built->set.files.empty())
        build->card = Card::read(built->set).value_or(nullptr);
    return built;
}

BuiltAssets SetBuilder::pixelsOnly(const Project& project, const ImageStore& images)
{
    const auto build = std::make_shared<Build>();
    build->project = project;
    BuiltAssets built;
    built.own = build;
    SetBuilder builder;
    loadTypefaces(built, project, images, builder.m_typefaces);
    builder.loadCardFiles(*build, built, images);
    builder.loadImages(*build, built, images);
    builder.bake(*build, built, images, Progress::unwatched());
    return built;
}

Surface sketch(const Page& page, const Scene& scene, const Pixels& pixels)
{
    const Project& project = scene.project();
    Surface surface(scene.screen().size());
    if (page.popup.isOn) {
        const PlayPosition ground = groundOf(page, scene.state(), project);
        surface =
            sketch(project.page(ground.page), {project, scene.catalog(), ground.state}, pixels);
    }
    Leaves leaves = Leaves::of(page, 0, 0, scene, Lowering::Extent::Shown);
    Readings readings{scene.state()};
    if (const auto focus = static_cast<std::size_t>(scene.state().focus);
        focus < leaves.stops.size()) {
        readings.knobs[0] = project.panel.hasKnob
                                ? 2 * scene.state().focus + (scene.state().adjusting ? 1 : 0)
                                : Readings::noKnob;
        if (const int part = leaves.stops[focus].part.value_or(0); part > 0)
            leaves = Leaves::of(page, 0, part, scene, Lowering::Extent::Shown);
    }
    Painter painter(scene, readings, pixels, surface, {}, Painter::Values::Painted);
    for (const Leaf& leaf : leaves.all)
        painter.paint(leaf);
    if (pixels.kept && !leaves.natives.empty())
        drawNatives(leaves.natives, scene, *pixels.kept, surface);
    return surface;
}

} // namespace t5::t5l
