// A text to start from in each language. A language that is not here starts with an empty box.
export const samples = {
  da: "Mette Hansen købte to huse i Aarhus, da hun arbejdede for Novo Nordisk.",
  de: "Anna Schmidt kaufte am 3. Mai zwei Häuser in München, als sie bei Siemens arbeitete.",
  es: "Ana García compró dos casas cerca del centro de Sevilla.",
  fr: "L'an dernier, Marie Dupont a acheté deux maisons à Lyon, près du siège de Renault.",
  it: "L'anno scorso Maria Rossi ha comprato due case nel centro dell'Aquila.",
  ja: "田中さんは昨日、東京でソニーのカメラを買った。",
  nl: "Anna de Vries kocht vorig jaar twee auto's in Utrecht.",
  no: "Kari Nordmann kjøpte to biler i Bergen da hun jobbet i Equinor.",
  pt: "Ana Silva comprou duas casas no Porto quando trabalhava na Petrobras.",
  ru: "Анна Петрова купила две квартиры в Москве, когда работала в Газпроме.",
  sv: "Anna Lindqvist köpte två bilar i Göteborg när hon arbetade på Volvo.",
};
