#include "small_program.h"

#include "krkal/generated.h"

namespace krkal::test {

Name kEverything, kFruit, kApple, kStone, kAdd, kAmount;
Class kObject, kNode;

namespace {

// Values of @NameType.
constexpr std::uint16_t kVariableKind = 0, kStaticVariableKind = 1, kVoidKind = 6, kParamKind = 8;

constexpr std::uint32_t kValueOffset = 12, kNextOffset = 16, kItemsOffset = 24, kRootOffset = 16;

template <typename T, std::size_t kCount>
constexpr List<T> listOf(const T (&elements)[kCount]) {
  return {elements, kCount};
}

constexpr NameRef kParents[] = {&kObject, &kFruit};
constexpr TypeInfo kNodeType{TypeInfo::kObject, 0, 0, &kNode};
constexpr TypeInfo kIntsType{TypeInfo::kInt, 1, 0, nullptr};

Name kRoot, kValue, kNext, kItems, kDestructor;

// These stand for all the other known methods, none of which has a body here.
Name kStaticHook, kHook;

constexpr NameRow row(Name& name, const char* spelling, std::uint16_t kind,
                      const TypeInfo* type = nullptr, std::uint32_t parentCount = 0) {
  return {&name,   spelling + sizeof "_KSId_" - 1, kind, type, parentCount, 0, Combiner::kNone,
          spelling};
}

constexpr NameRow kNames[] = {
    row(kEverything, "_KSID_Everything", kVoidKind),
    row(kObject, "_KSID_Object", kClassKind),
    row(kNode, "_KSId_Node", kClassKind, nullptr, 1),
    row(kFruit, "_KSId_Fruit", kVoidKind),
    row(kApple, "_KSId_Apple", kVoidKind, nullptr, 1),
    row(kStone, "_KSId_Stone", kVoidKind),
    row(kAdd, "_KSId_Add", kSafeMethodKind, &kIntType),
    row(kAmount, "_KSId_amount", kParamKind),
    row(kRoot, "_KSId_root", kStaticVariableKind, &kNodeType),
    row(kValue, "_KSId_value", kVariableKind, &kIntType),
    row(kNext, "_KSId_next", kVariableKind, &kNodeType),
    row(kItems, "_KSId_items", kVariableKind, &kIntsType),
    row(kStaticHook, "_KSID_Main", kStaticSafeMethodKind, &kVoidType),
    row(kHook, "_KSID_Constructor", kSafeMethodKind, &kVoidType),
    row(kDestructor, "_KSID_Destructor", kSafeMethodKind, &kVoidType),
};
constexpr std::uint32_t kLayout[] = {
    0, 16, 32, 0, 0, 0, 0, 0, kRootOffset, kValueOffset, kNextOffset, kItemsOffset, 0, 0, 0};
constexpr std::uint32_t kClassKeys[] = {1, 2};

Word runAdd(World&, const BodyCall& call) {
  return box(value(call.self) += unbox<Int>(call.arguments[0]));
}

constexpr Parameter kAddParameters[] = {{&kAmount, kIntType}};
constexpr BodyRow kBodies[] = {{&kAdd, nullptr, runAdd, 1}};
constexpr Argument kAddArguments[] = {{&kAmount, kIntType}};

constexpr VariableRow kVariables[] = {{&kValue}, {&kNext}, {&kItems}};
constexpr OwnerRow kOwners[] = {{&kNode, 3, 1}};
constexpr Variable kStaticVariables[] = {{&kRoot, kRootOffset, Storage::kObject, 0}};

constexpr FileTable kFile{kSomeLine.file,     "Small.kcp",      "",
                          listOf(kNames),     listOf(kParents), listOf(kOwners),
                          listOf(kVariables), listOf(kBodies),  listOf(kAddParameters)};
constexpr const FileTable* kFiles[] = {&kFile};
constexpr NameRun kNameOrder[] = {{&kFile, kFile.names.count}};

constexpr ProgramTable smallProgram() {
  ProgramTable program{};
  program.title = "Small";
  program.files = listOf(kFiles);
  program.nameOrder = listOf(kNameOrder);
  program.layout = {listOf(kLayout), {}, listOf(kClassKeys)};
  program.staticsTable = {24, listOf(kStaticVariables), {}};
  program.everything = &kEverything;
  program.entryPoint = program.worldLoaded = &kStaticHook;
  program.constructor = program.copyConstructor = program.afterDeath = &kHook;
  program.loadConstructor = program.gameLoaded = &kHook;
  program.destructor = &kDestructor;
  program.object = &kObject;
  return program;
}

}  // namespace

const CallSite kSendAdd{deliverByName,         1,         Target::kObject, &kAdd,
                        listOf(kAddArguments), kVoidType, kSomeLine};

Object*& root(World& w) { return variableAt<Object*>(w.statics, kRootOffset); }
Int& value(Object* node) { return variableAt<Int>(node, kValueOffset); }
Object*& next(Object* node) { return variableAt<Object*>(node, kNextOffset); }
Array*& items(Object* node) { return variableAt<Array*>(node, kItemsOffset); }

}  // namespace krkal::test

const krkal::ProgramTable krkal::kProgram = test::smallProgram();
