#include "small_program.h"

#include "krkal/generated.h"

namespace krkal::test {
namespace {

// Values of @NameType.
constexpr std::uint16_t kVariableKind = 0, kStaticVariableKind = 1, kVoidKind = 6, kParamKind = 8;

constexpr Int kObjectSet = 1, kFruitSet = 2;
constexpr std::uint32_t kValueOffset = 12, kNextOffset = 16, kItemsOffset = 24, kRootOffset = 16;

template <typename T, std::size_t kCount>
constexpr List<T> listOf(const T (&elements)[kCount]) {
  return {elements, kCount};
}

// A name that is below @Everything alone.
constexpr Name leaf(const char* spelling, const char* shortText, std::uint16_t kind,
                    const TypeInfo* type = nullptr) {
  return {spelling, shortText, 1, nullptr, {}, kNotASet, kind, Combiner::kNone, type};
}

constexpr Name asSet(Int set, Name name) {
  name.set = set;
  name.firstSets |= Word{1} << set;
  return name;
}

constexpr Name below(const NameRef (&parent)[1], Int parentsSet, Name name) {
  name.parents = listOf(parent);
  name.firstSets |= Word{1} << parentsSet;
  return name;
}

constexpr NameRef kOnlyFruit[] = {&kFruit};
constexpr NameRef kOnlyObject[] = {&kObject};
constexpr TypeInfo kNodeType{TypeInfo::kObject, 0, 0, &kNode};
constexpr TypeInfo kIntsType{TypeInfo::kInt, 1, 0, nullptr};

constexpr Name kRoot = leaf("_KSId_root", "root", kStaticVariableKind, &kNodeType);
constexpr Name kValue = leaf("_KSId_value", "value", kVariableKind, &kIntType);
constexpr Name kNext = leaf("_KSId_next", "next", kVariableKind, &kNodeType);
constexpr Name kItems = leaf("_KSId_items", "items", kVariableKind, &kIntsType);

// These stand for all the known methods, none of which has a body here.
constexpr Name kStaticHook = leaf("_KSID_Main", "Main", kStaticSafeMethodKind, &kNoType);
constexpr Name kHook = leaf("_KSID_Constructor", "Constructor", kSafeMethodKind, &kNoType);
constexpr Name kDestructor = leaf("_KSID_Destructor", "Destructor", kSafeMethodKind, &kNoType);

Word runAdd(World&, const BodyCall& call) {
  return box(value(call.self) += unbox<Int>(call.arguments[0]));
}

constexpr Parameter kAddParameters[] = {{&kAmount, kIntType, false, Combiner::kNone, nullptr}};
constexpr Body kAddBody{&kAdd, nullptr, runAdd, listOf(kAddParameters), kIntType};
constexpr const Body* kAddBodies[] = {&kAddBody};
constexpr Answer kNodeAnswers[] = {{&kAdd, listOf(kAddBodies), false}};
constexpr Argument kAddArguments[] = {{&kAmount, kIntType, false}};

constexpr Variable kNodeVariables[] = {{&kNext, kNextOffset, Storage::kObject, 0},
                                       {&kItems, kItemsOffset, Storage::kArray, 0},
                                       {&kValue, kValueOffset, Storage::kInt, 0}};
constexpr Variable kStaticVariables[] = {{&kRoot, kRootOffset, Storage::kObject, 0}};
constexpr Class kStatics{leaf("", "", kVoidKind), 2, 24, listOf(kStaticVariables), 1, {}, {}};

constexpr const char* kFiles[] = {"Small.kcp"};
constexpr NameRef kNames[] = {&kEverything, &kObject, &kNode,       &kFruit, &kApple,
                              &kStone,      &kAdd,    &kAmount,     &kRoot,  &kValue,
                              &kNext,       &kItems,  &kStaticHook, &kHook,  &kDestructor};

constexpr Program smallProgram() {
  Program program{};
  program.title = "Small";
  program.files = listOf(kFiles);
  program.names = listOf(kNames);
  program.statics = &kStatics;
  program.entryPoint = program.worldLoaded = &kStaticHook;
  program.constructor = program.copyConstructor = program.afterDeath = &kHook;
  program.loadConstructor = program.gameLoaded = &kHook;
  program.destructor = &kDestructor;
  program.object = &kObject;
  return program;
}

}  // namespace

const Name kEverything = asSet(kEverythingSet, leaf("_KSID_Everything", "Everything", kVoidKind));
const Name kFruit = asSet(kFruitSet, leaf("_KSId_Fruit", "Fruit", kVoidKind));
const Name kApple = below(kOnlyFruit, kFruitSet, leaf("_KSId_Apple", "Apple", kVoidKind));
const Name kStone = leaf("_KSId_Stone", "Stone", kVoidKind);
const Name kAdd = leaf("_KSId_Add", "Add", kSafeMethodKind, &kIntType);
const Name kAmount = leaf("_KSId_amount", "amount", kParamKind);

constexpr Name kObjectName = asSet(kObjectSet, leaf("_KSID_Object", "Object", kClassKind));
constexpr Name kNodeName = below(kOnlyObject, kObjectSet, leaf("_KSId_Node", "Node", kClassKind));
const Class kObject{kObjectName, 0, 16, {}, 0, {}, {}};
const Class kNode{kNodeName, 1, 32, listOf(kNodeVariables), 2, listOf(kNodeAnswers), {}};

const CallSite kSendAdd{deliverByName,         1,       Target::kObject, &kAdd,
                        listOf(kAddArguments), kNoType, kSomeLine};

Object*& root(World& w) { return variableAt<Object*>(w.statics, kRootOffset); }
Int& value(Object* node) { return variableAt<Int>(node, kValueOffset); }
Object*& next(Object* node) { return variableAt<Object*>(node, kNextOffset); }
Array*& items(Object* node) { return variableAt<Array*>(node, kItemsOffset); }

}  // namespace krkal::test

const krkal::Program krkal::kProgram = test::smallProgram();
